// What the judge is told of the guesses.
#include "guesses.hpp"

namespace chuan::code::python {

Slot describe(std::string name, const Guess& guess) {
  const auto [made, used, record] = guess;
  Slot slot{.name = std::move(name), .format = Format::i64};
  const bool is_sequence = (used & (bit::sequence | bit::text | bit::list)) != 0 ||
                           ((made & (bit::text | bit::list)) != 0 && (used & bit::number) == 0);
  if (record != nullptr) {
    slot.holds = Holds::record;
    slot.sort = Sort::object;
  } else if (((made | used) & (bit::other | bit::map)) != 0 && (used & bit::text) == 0) {
    slot.holds = Holds::other;
  } else if (is_sequence) {
    // A search that is tried on lists of numbers takes strings as well.
    const bool has_numbers =
        (used & bit::of_numbers) != 0
            ? (used & bit::of_compared) == 0 || (used & bit::list) != 0
            : (made & bit::of_numbers) != 0 && (used & (bit::of_compared | bit::of_text)) == 0;
    const bool is_list = (used & bit::text) == 0 &&
                         ((used & bit::list) != 0 || (made & (bit::list | bit::text)) == bit::list);
    const bool is_blank =
        is_list && ((made | used) & (bit::text | bit::of_text | bit::of_compared)) == 0;
    slot.holds =
        (used & bit::text) == 0 && (has_numbers || is_blank) ? Holds::numbers : Holds::letters;
    slot.keeping = Keeping::sequence;
    slot.sort = is_list || slot.holds == Holds::numbers ? Sort::list : Sort::string;
  } else {
    const unsigned kind = (made | used) & (bit::number | bit::truth);
    slot.holds = kind == 0 ? Holds::other : kind == bit::truth ? Holds::truth : Holds::number;
  }
  return slot;
}

Slot describe_result(const Scope& function) {
  // Of `return index, comparisons`, the answer is the first.
  const bool is_pair = function.first_result != 0;
  const unsigned made = is_pair ? function.first_result : function.result.made;
  Slot slot{.keeping = Keeping::sequence, .boxed = is_pair, .format = Format::i64};
  slot.holds = (made & (bit::list | bit::map | bit::tuple)) != 0
                   ? ((made & (bit::of_text | bit::other)) != 0 ? Holds::other : Holds::numbers)
               : (made & bit::number) != 0 ? Holds::number
               : (made & bit::truth) != 0  ? Holds::truth
                                           : Holds::nothing;
  return slot;
}

bool is_element(const Expression& source, const Names& names) {
  const Variable* const variable = names.variable_of(source);
  if (source.is == Expression::Is::call && source.parts[0]->is == Expression::Is::member)
    return is_element(*source.parts[0]->parts[0], names);
  return source.is == Expression::Is::index ||
         (variable != nullptr && (variable->guess.made & (bit::taken | bit::number)) == bit::taken);
}

}  // namespace chuan::code::python
