#include "polynomial.hpp"

#include <algorithm>
#include <cstdlib>

#include "../spelling.hpp"
#include "chuan/characters.hpp"

namespace chuan::arrays {
namespace {

/// Leaves room for the steps between two exact addresses.
constexpr Count largest_coefficient = 4 * max_exact;
constexpr std::size_t most_terms = 100;

/// Capitals come last, as the size does in `i·n·L`.
bool letter_precedes(const Text& a, const Text& b) {
  return is_upper(a.front()) == is_upper(b.front()) ? a < b : is_upper(b.front());
}

}  // namespace

Polynomial::Polynomial(Count number) { add({{}, number}); }

Polynomial::Polynomial(Text letter) { add({{std::move(letter)}, 1}); }

void Polynomial::add(Term term) {
  auto place = std::find_if(terms_.begin(), terms_.end(), [&](const Term& it) {
    if (it.letters.size() != term.letters.size()) return it.letters.size() < term.letters.size();
    return !std::lexicographical_compare(it.letters.begin(), it.letters.end(), term.letters.begin(),
                                         term.letters.end(), letter_precedes);
  });
  if (place != terms_.end() && place->letters == term.letters) {
    term.coefficient += place->coefficient;
    place = terms_.erase(place);
  }
  if (std::abs(term.coefficient) > largest_coefficient || terms_.size() == most_terms) {
    overflowed_ = true;
  } else if (term.coefficient != 0) {
    terms_.insert(place, std::move(term));
  }
}

Polynomial Polynomial::operator+(const Polynomial& other) const {
  Polynomial sum = *this;
  sum.overflowed_ = overflowed_ || other.overflowed_;
  for (const Term& term : other.terms_) sum.add(term);
  return sum;
}

Polynomial Polynomial::operator*(const Polynomial& other) const {
  Polynomial product;
  product.overflowed_ = overflowed_ || other.overflowed_;
  for (const Term& a : terms_) {
    for (const Term& b : other.terms_) {
      if (std::abs(a.coefficient) > largest_coefficient / std::abs(b.coefficient))
        product.overflowed_ = true;
      if (product.overflowed_) return product;
      Term term{{}, a.coefficient * b.coefficient};
      std::merge(a.letters.begin(), a.letters.end(), b.letters.begin(), b.letters.end(),
                 std::back_inserter(term.letters), letter_precedes);
      product.add(std::move(term));
    }
  }
  return product;
}

std::optional<Count> Polynomial::number() const {
  if (overflowed_ || (!terms_.empty() && !terms_.front().letters.empty())) return std::nullopt;
  return constant_term();
}

Count Polynomial::constant_term() const {
  return terms_.empty() || !terms_.back().letters.empty() ? 0 : terms_.back().coefficient;
}

Text Polynomial::text() const {
  // A term with a plus leads, as in `i − c`.
  auto lead =
      std::find_if(terms_.begin(), terms_.end(), [](const Term& it) { return it.coefficient > 0; });
  if (lead == terms_.end()) lead = terms_.begin();
  Text text;
  const auto write = [&](const Term& term) {
    const bool negative = term.coefficient < 0;
    text += text.empty() ? (negative ? U"−" : U"") : (negative ? U" − " : U" + ");
    const Count size = std::abs(term.coefficient);
    if (size != 1 || term.letters.empty()) text += spelled(size);
    text += joined(term.letters, U"·");
  };
  if (lead == terms_.end()) return U"0";
  write(*lead);
  for (const Term& term : terms_) {
    if (&term != &*lead) write(term);
  }
  return text;
}

Text Polynomial::factor_text() const {
  const bool plain = terms_.empty() || (terms_.size() == 1 && terms_[0].coefficient > 0);
  return plain ? text() : U'(' + text() + U')';
}

}  // namespace chuan::arrays
