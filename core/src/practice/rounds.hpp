// What the page needs of generated questions, beyond questions.hpp.
#pragma once

#include "../match/matcher.hpp"
#include "chuan/practice/questions.hpp"

namespace chuan::practice {

/// With a book, a question on BF or KMP is in that book's base and table.
Question question_of(const Source& source, std::optional<Book> book);

std::uint32_t round_size_of(Topic topic);

/// The first seed, from the source's own on, whose first round asks nothing twice.
std::uint32_t seed_without_repeats(Source source, std::optional<Book> book);

}  // namespace chuan::practice
