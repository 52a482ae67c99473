#pragma once

#include <string>

#include "chuan/arrays/sparse_reader.hpp"

namespace chuan::test::sparse {

using namespace arrays;

/// "1 0/0 2", or the error's code, line and column.
inline std::string spelled(const Parsed<SparseText>& read) {
  if (!read) {
    const TextError& it = read.error();
    return std::string(it.code) + " at " + std::to_string(it.line) + ':' +
           std::to_string(it.column);
  }
  std::vector<std::vector<Count>> dense(read->table.rows(),
                                        std::vector<Count>(read->table.columns()));
  for (const Triple& it : read->table.triples()) dense[it.i][it.j] = it.value;
  std::string words;
  for (const auto& row : dense) {
    for (const Count value : row) words += std::to_string(value) + ' ';
    words.back() = '/';
  }
  words.pop_back();
  return words;
}

inline std::string rows(TextView text) { return spelled(read_rows(text)); }

inline std::string triples(TextView text, Base base = Base::one) {
  return spelled(read_triples(text, base));
}

}  // namespace chuan::test::sparse
