// The worksheets' language: statements `name = expression` or `expression`, one a line or with
// commas or semicolons between. `//` starts a comment. Full-width forms are read as ASCII.
// Words and numbering that a book prints around them are passed over. Strings and lists share
// this one parser.
#pragma once

#include <optional>
#include <set>
#include <span>
#include <vector>

#include "chuan/text_error.hpp"

namespace chuan::worksheet {

enum class Dialect : std::uint8_t {
  strings,  ///< Has quoted literals. `+`, `-` and methods become calls.
  lists,    ///< Has groups. Quotes and signs are parts of words.
};

/// An index into `Program::nodes`.
using NodeId = Index;
inline constexpr NodeId no_node = -1;

struct Node {
  enum class Kind : std::uint8_t { word, literal, call, group };
  Kind kind = Kind::word;
  /// The word, the literal's content, or the function's name.
  Text text = {};
  Index line = 0;
  Index column = 0;
  /// Its stretch of the source.
  Index begin = 0;
  Index end = 0;
  /// Of a call's arguments or a group's elements.
  Index count = 0;
  NodeId first = no_node;
  NodeId next = no_node;
  /// Whether `&` stands before it.
  bool by_reference = false;
  /// Whether a call's first argument stands before a dot.
  bool is_method = false;
};

struct Statement {
  /// Spans the whole statement. Its text is what is assigned to, or empty: a name, or among lists
  /// also the likes of `head(L)`.
  Node whole;
  /// `no_node` if there is an error.
  NodeId root = no_node;
  std::optional<TextError> error;
};

struct Program {
  Text source;
  std::vector<Node> nodes;
  std::vector<Statement> statements;
  /// Targets that are never used, and are another variable's name with Chinese words before it.
  std::set<Text> doubtful_targets = {};
};

/// A line with bad syntax ends in a statement with an error, and the other lines stand. Fails with
/// "program-too-large" or "empty-program". O(n).
Parsed<Program> parse(Text source, Dialect dialect);

/// Up to `quoted_length` characters.
Text source_of(const Program& program, const Node& node);

/// An error at the node, which is also its subject.
TextError error_at(const Program& program, const Node& node, std::string_view code, Count min = 0,
                   Count max = 0);

/// Whether `word` is one of the names, which spaces separate. Ignores letter case.
bool is_among(TextView word, std::string_view names);

}  // namespace chuan::worksheet
