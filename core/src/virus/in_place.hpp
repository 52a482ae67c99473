// The readers of readers.hpp, for a text too large to copy and cases too many to keep. Each
// overwrites its text, which becomes the pool of the cases' spans.
#pragma once

#include <functional>

#include "chuan/virus/screening.hpp"

namespace chuan {

using TakeCase = std::function<void(const Case&)>;

/// Hands over each case, undecided. Fails as `read_batch` does, before the first.
Result<std::vector<Remark>> read_batch_in_place(std::string& pool, const TakeCase& take);

struct Sides {
  std::vector<Sequence> viruses;
  std::vector<Sequence> people;
  std::vector<Remark> remarks;
};

/// The people are the first `people_size` bytes, and the viruses the rest. Fails as `read_sides`.
Result<Sides> read_sides_in_place(std::string& pool, std::size_t people_size);

/// Every virus with the first person, then with the second, and so on.
void pair_up(const Sides& sides, const TakeCase& take);

/// "too-many-letters", if `screen` would fail so on their pairs. A batch is too small for that.
std::optional<Error> check_letters(const Sides& sides);

/// What `screen` does to one case.
Case decided(Bytes pool, Case pair);

}  // namespace chuan
