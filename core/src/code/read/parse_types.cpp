#include "parser.hpp"

namespace chuan::code::syntax {
namespace {

constexpr std::string_view built_in_words =
    "void char short int long signed unsigned float double _Bool auto";
constexpr std::string_view qualifier_words =
    "const constexpr static typedef extern inline register volatile explicit virtual mutable "
    "restrict __restrict";

}  // namespace

/// The tokens of a `std::` or the like.
std::size_t Parser::qualifier_length(std::size_t ahead) const {
  std::size_t length = 0;
  while (namespaces_.contains(peek(ahead + length).text) && peek(ahead + length + 1) == "::")
    length += 2;
  return length;
}

bool Parser::starts_type(std::size_t ahead) const {
  const std::size_t qualifier = qualifier_length(ahead);
  const Token& token = peek(ahead + qualifier);
  if (is_among(token, "struct enum") || is_among(token, built_in_words)) return true;
  if (is_among(token, qualifier_words) || is_among(token, "class")) return !is_variable(token);
  const bool is_type = is_type_name(token) || (qualifier > 0 && is_among(token, "string vector"));
  // `string::npos` and `Solution::f` are values.
  const Token& member = peek(ahead + qualifier + 2);
  return is_type && (peek(ahead + qualifier + 1) != "::" ||
                     is_among(member, "size_type iterator const_iterator") || is_type_name(member));
}

/// Whether a declaration begins here with a type that was never declared, or is not read.
bool Parser::starts_unknown_type() const {
  const std::size_t at = qualifier_length();
  const Token& name = peek(at);
  if (!name.is_word() || is_keyword(name) || (at == 0 && is_variable(name))) return false;
  if (is_among(name, "new delete throw")) return false;
  if (unsupported_feature(name) && is_among(peek(at + 1), "< :: * & {")) return true;
  if (is_among(peek(at + 1), "* &"))
    return peek(at + 2).is_word() && is_among(peek(at + 3), "= ; ,");
  return peek(at + 1).is_word() && peek(at + 1).line == name.line;
}

Type* Parser::make_type(Type::Is is, const Type* inner, std::string name) {
  return &unit_.types.emplace_back(Type{is, &peek(), std::move(name), inner});
}

bool Parser::skip_qualifiers(Declaration& declaration) {
  const std::size_t start = at_;
  while (true) {
    if (peek() == "[" && peek(1) == "[") {
      skip_brackets();
      continue;
    }
    if (!is_among(peek(), qualifier_words) || is_variable(peek())) return at_ > start;
    const Token& word = take();
    declaration.is_const |= is_among(word, "const constexpr");
    declaration.is_static |= word == "static";
    declaration.is_typedef |= word == "typedef";
  }
}

const Type* Parser::parse_built_in(Declaration& declaration) {
  Type* const type = make_type(Type::Is::built_in, nullptr, "int");
  std::string sign;
  for (; is_among(peek(), built_in_words); skip_qualifiers(declaration)) {
    const std::string& word = take().text;
    if (word == "signed" || word == "unsigned")
      sign = word + " ";
    else if (word != "int")
      type->name = word == "float" ? "double" : word;
  }
  if (sign != "signed ") type->name = sign + type->name;
  return type;
}

const Type* Parser::parse_named_type() {
  const Nested nested(*this);
  const bool is_qualified = qualifier_length() > 0;
  at_ += qualifier_length();
  const Token& name = peek();
  if (!is_type_name(name) && !(is_qualified && is_among(name, "string vector"))) {
    if (const auto unread = unread_.find(name.text); unread != unread_.end() && !mistake_) {
      mistake_ = unread->second;
    }
    if (!name.is_word() || is_keyword(name) || unsupported_feature(name)) reject("a type");
    fail(name, is_qualified || peek(1) == "<" ? "unsupported" : "unknown-type", name.text);
  }
  Type* type = make_type(Type::Is::named, nullptr, name.text);
  take();
  if (name == "vector" && accept("<")) {
    type->is = Type::Is::vector;
    type->inner = parse_type_name();
    expect(">");
  }
  if (part_taken_ == 0 && peek() == "<") fail(name, "unsupported", "template");
  if (part_taken_ != 0 || peek() != "::" || peek(1).text == name.text) return type;
  if (peek(1) == "size_type" || is_type_name(peek(1))) {
    take();
    const Token& member = take();
    return make_type(Type::Is::named, nullptr, member == "size_type" ? "size_t" : member.text);
  }
  if (!is_among(peek(1), "iterator const_iterator")) return type;
  at_ += 2;
  const Type* const element =
      type->inner != nullptr ? type->inner : make_type(Type::Is::built_in, nullptr, "char");
  return make_type(Type::Is::pointer, element);
}

const Type* Parser::parse_record() {
  const Nested nested(*this);
  Type* const type = make_type(Type::Is::record);
  take();
  if (peek() != "{") type->name = expect_name().text;
  // In C a tag is no type's name, so a variable may share it.
  if (!is_variable(tokens_[at_ - 1])) declare(type->name, true);
  accept("final");
  if (peek() == ":") fail(peek(), "unsupported", "inheritance");
  if (peek() != "{") return type;
  if (after_closing(at_) == 0) fail(peek(), "unclosed", "{");
  take();
  Record& record = unit_.records.emplace_back(Record{type->name});
  type->record = &record;
  std::vector<Item> items;
  const std::size_t scopes = scopes_.size();
  scopes_.emplace_back();
  while (!at_end() && peek() != "}") {
    const std::size_t start = at_;
    if (is_among(peek(), "public private protected") && peek(1) == ":")
      at_ += 2;
    else if (!accept(";"))
      parse_declaration(Where::record, record.name, items);
    scopes_.resize(scopes + 1);
    if (is_skippable()) skip_item(start, items);
  }
  expect("}");
  // Its types stay known, for the methods that are defined outside it.
  const auto inner = std::move(scopes_.back());
  scopes_.pop_back();
  for (const auto& [name, is_type] : inner) {
    if (is_type) declare(name, true);
  }
  for (Item& item : items) {
    if (item.function != nullptr)
      record.methods.push_back(item.function);
    else
      record.members.push_back(std::move(item.declaration));
  }
  return type;
}

const Type* Parser::parse_enumeration() {
  Type* const type = make_type(Type::Is::enumeration);
  take();
  if (peek() == "class") fail(peek(), "unsupported", "enum class");
  if (peek() != "{") type->name = expect_name().text;
  declare(type->name, true);
  if (!accept("{")) return type;
  while (!at_end() && peek() != "}") {
    const Token& name = expect_name();
    declare(name.text, false);
    type->enumerators.push_back({&name, accept("=") ? parse_assignment() : nullptr});
    if (!accept(",")) break;
  }
  expect("}");
  return type;
}

Declaration Parser::parse_specifiers() {
  Declaration declaration{.token = &peek()};
  const bool is_qualified = skip_qualifiers(declaration);
  if (is_among(peek(), built_in_words)) {
    declaration.type = parse_built_in(declaration);
  } else if (peek() == "struct" || at_keyword("class")) {
    declaration.type = parse_record();
  } else if (peek() == "enum") {
    declaration.type = parse_enumeration();
  } else if (is_qualified && !starts_type() && is_among(peek(1), "= ; (")) {
    // Old C takes `register i;` for an int.
    declaration.type = make_type(Type::Is::built_in, nullptr, "int");
  } else {
    declaration.type = parse_named_type();
  }
  skip_qualifiers(declaration);
  return declaration;
}

const Type* Parser::parse_pointers(const Type* type) {
  for (int depth = 0; part_taken_ == 0 && is_among(peek(), "* & &&"); ++depth) {
    if (depth == 8) fail(peek(), "too-deep");
    type = make_type(peek() == "*" ? Type::Is::pointer : Type::Is::reference, type);
    take();
    Declaration ignored;
    skip_qualifiers(ignored);
  }
  return type;
}

const Type* Parser::parse_dimensions(const Type* type) {
  const Nested nested(*this);
  if (peek() != "[") return type;
  Type* const array = make_type(Type::Is::array);
  take();
  if (peek() != "]") array->count = parse_expression();
  expect("]");
  array->inner = parse_dimensions(type);
  return array;
}

const Type* Parser::parse_type_name() { return parse_pointers(parse_specifiers().type); }

}  // namespace chuan::code::syntax
