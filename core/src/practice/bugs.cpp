#include "chuan/practice/bugs.hpp"

namespace chuan::practice {
namespace {

/// What the listings take as global, with cell 0 unused. None of them indexes past n or m.
struct Globals {
  Text S;
  Text T;
  int n = 0;
  int m = 0;
  std::vector<chuan::Index> lps;
};

// An undefined flag is 0.
#define EARLY_SUCCESS 1
struct EarlySuccess : Globals {
#include "../../listings/faulty_search.inc"
};
#define SHORT_BOTH 1
struct ShortBoth : Globals {
#include "../../listings/faulty_search.inc"
};
#undef SHORT_BOTH
#undef EARLY_SUCCESS

#define SHORT_LOOP 1
struct ShortLoop : Globals {
#include "../../listings/faulty_search.inc"
};
#undef SHORT_LOOP

#define REVERSED_SUCCESS 1
struct ReversedSuccess : Globals {
#include "../../listings/faulty_search.inc"
};
#undef REVERSED_SUCCESS

#define FALLS_ONCE 1
struct FallsOnce : Globals {
#include "../../listings/faulty_table.inc"
};
#undef FALLS_ONCE

#define FALLS_BY_ONE 1
struct FallsByOne : Globals {
#include "../../listings/faulty_table.inc"
};
#undef FALLS_BY_ONE

struct Sound : Globals {
#include "../../listings/faulty_search.inc"
#include "../../listings/faulty_table.inc"
};

template <class Listing>
std::vector<Index> table_by(const Globals& globals) {
  Listing listing{globals};
  listing.get_lps();
  return {listing.lps.begin() + 1, listing.lps.end()};
}

Text binary_string(int bits, int size) {
  Text text;
  while (size-- > 0) text += (bits >> size & 1) != 0 ? U'b' : U'a';
  return text;
}

}  // namespace

Result<Trial> try_listing(Bug bug, const Example& input) {
  if (input.text.size() > max_trial_length) return Error{"text-too-long", 0, max_trial_length};
  if (input.pattern.empty() || input.pattern.size() > max_trial_length) {
    return Error{"pattern-too-long", 1, max_trial_length};
  }
  const Index m = length(input.pattern);
  const Globals globals{U' ' + input.text, U' ' + input.pattern, length(input.text), m,
                        std::vector<Index>(m + 1)};
  if (bug >= Bug::falls_once) {
    return Trial{
        bug == Bug::falls_once ? table_by<FallsOnce>(globals) : table_by<FallsByOne>(globals),
        table_by<Sound>(globals)};
  }
  const Index faulty = bug == Bug::early_success ? EarlySuccess{globals}.Index()
                       : bug == Bug::short_loop  ? ShortLoop{globals}.Index()
                       : bug == Bug::short_both  ? ShortBoth{globals}.Index()
                                                 : ReversedSuccess{globals}.Index();
  return Trial{{faulty}, {Sound{globals}.Index()}};
}

Example smallest_failure(Bug bug) {
  for (int size = 1;; ++size) {
    for (int m = 1; m <= size; ++m) {
      const int n = size - m;
      if (bug >= Bug::falls_once ? n > 0 : n < m) continue;
      for (int bits = 0; bits < 1 << size; ++bits) {
        Example input{binary_string(bits >> m, n), binary_string(bits, m)};
        const Trial trial = *try_listing(bug, input);
        if (trial.faulty != trial.right) return input;
      }
    }
  }
}

}  // namespace chuan::practice
