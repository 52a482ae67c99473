// The readers of readers.hpp, for a text too large to copy and cases too many to keep. Each
// overwrites its text, which becomes the pool of the cases' spans.
#pragma once

#include <functional>

#include "chuan/virus/readers.hpp"

namespace chuan {

/// Stands between the cells of a row, once that is read. No UTF-8 holds it.
inline constexpr char cell_end = '\xff';

/// `cells` is its row. It is empty where the case is no row of the table, but only two sequences.
using TakeCase = std::function<void(const Case&, Span cells)>;

enum class Role : std::uint8_t { kept, name, virus, dna, unsure };

/// A batch as a table.
struct BatchTable {
  /// As many as the widest row has cells. All are unsure if most rows have "extra-columns".
  std::vector<Role> roles;
  /// None if it has no header.
  std::vector<std::string> headings;
  /// Whether the headings alone give the virus and the DNA, whatever rows stand below them.
  bool is_self_evident = false;
  /// "ambiguous-columns" or "column-out-of-range". The cases then have no verdict worth telling.
  std::optional<Error> doubt;
  std::vector<Remark> remarks;
};

/// Hands over each case, undecided. Fails as `read_batch` does, before the first, but not for a
/// `doubt`.
Result<BatchTable> read_batch_in_place(std::string& pool, std::optional<ColumnChoice> chosen,
                                       const TakeCase& take);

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

/// Whether the file has another verdict for a case that was decided.
bool is_disputed(const Case& pair);

/// Adds to the remarks if the case is disputed.
void compare_verdicts(const Case& pair, std::vector<Remark>& remarks);

}  // namespace chuan
