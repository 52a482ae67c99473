// NIST's exchange format. Nothing is allocated by the sizes that a file states.
#include "entries.hpp"
#include "pattern.hpp"

namespace chuan::arrays {
namespace {

struct Format {
  bool is_array = false;
  bool is_pattern = false;
  /// What a(j, i) is as a multiple of a(i, j), or 0 if both are given.
  Count mirror = 0;
};

bool read_banner(Paste& paste, Format& format) {
  // The banner is blank in `bare`, like any comment.
  const Text line = Text(paste.typed.substr(paste.banner.at, paste.banner.size)) + U'\n';
  TextView rest = line;
  const auto take = [&](const char* words) {
    const Index size = fit(rest, words);
    if (size > 0) rest.remove_prefix(size);
    return size > 0;
  };
  if (take("%~x~t matrix ")) {
    format.is_array = take("array ");
    format.is_pattern = take("coordinate pattern ");
    take("coordinate ");
    if (format.is_pattern || take("integer |unsigned-integer |real |double ")) {
      format.mirror = take("symmetric") ? 1 : take("skew-symmetric") ? -1 : 0;
      if (format.mirror != 0 || take("general")) return true;
    }
  }
  return paste.fail("market-kind", paste.banner);
}

bool check_count(Paste& paste, Count given, Count wanted, Place place) {
  if (given == wanted) return true;
  paste.fail("wrong-entry-count", place, wanted, wanted);
  paste.error.subject = spelled(given);
  return false;
}

/// Column by column, and of a mirrored matrix only the lower triangle.
bool read_array(Paste& paste, Count mirror) {
  const Count height = paste.result.table.rows();
  const auto top = [&](Count j) { return mirror == 0 ? 0 : mirror > 0 ? j : j + 1; };
  const Count wanted =
      mirror == 0 ? height * paste.result.table.columns() : height * (height + mirror) / 2;
  Count given = 0;
  Count j = 0;
  Count i = top(j);
  for (const PastedRow& row : paste.body().subspan(1)) {
    for (const PastedCell& cell : row) {
      if (++given > wanted) continue;
      if (!set_element(paste, i, j, cell.value, cell.place)) return false;
      if (mirror != 0 && !set_element(paste, j, i, mirror * cell.value, cell.place)) return false;
      if (++i == height) i = top(++j);
    }
  }
  return check_count(paste, given, wanted, paste.body()[0][0].place);
}

bool read_coordinates(Paste& paste, const Format& format) {
  const std::span<PastedRow> rows = paste.body().subspan(1);
  Entries entries(paste, 1);
  for (const PastedRow& row : rows) {
    if (!check_count(paste, std::ssize(row), format.is_pattern ? 2 : 3, row[0].place)) return false;
    const Count value = format.is_pattern ? 1 : row[2].value;
    if (!entries.add(row[0], row[1], value)) return false;
    if (row[0].value != row[1].value) {
      if (format.mirror != 0 && !entries.add(row[1], row[0], format.mirror * value)) return false;
    } else if (format.mirror < 0 && value != 0) {
      return paste.fail("number-out-of-range", row.back().place);
    }
  }
  const PastedCell& stated = paste.body()[0][2];
  return check_count(paste, std::ssize(rows), stated.value, stated.place);
}

}  // namespace

bool read_matrix_market(Paste& paste) {
  Format format;
  if (!read_banner(paste, format)) return false;
  paste.note("matrix-market", paste.banner.at);
  const PastedRow& size = paste.body()[0];
  if (!check_count(paste, std::ssize(size), format.is_array ? 2 : 3, size[0].place) ||
      !set_size(paste, size[0].value, size[0].place, size[1].value, size[1].place)) {
    return false;
  }
  if (format.mirror != 0 && size[0].value != size[1].value) {
    return paste.fail("number-out-of-range", size[1].place, size[0].value, size[0].value);
  }
  return format.is_array ? read_array(paste, format.mirror) : read_coordinates(paste, format);
}

}  // namespace chuan::arrays
