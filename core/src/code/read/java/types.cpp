#include "types.hpp"

#include <algorithm>
#include <array>

#include "../token.hpp"

namespace chuan::code::java {
namespace {

/// In the order of `Type::Is`. A float is worked out as a double.
constexpr std::array<std::string_view, 8> primitives = {"byte", "short",        "char",    "int",
                                                        "long", "double float", "boolean", "void"};
constexpr std::array<std::string_view, 7> boxes = {"Byte", "Short",        "Character", "Integer",
                                                   "Long", "Double Float", "Boolean"};

/// The first of each is the family's name.
constexpr auto families = std::to_array<std::string_view>({
    "String CharSequence",
    "StringBuilder StringBuffer",
    "List ArrayList LinkedList Vector Queue Deque ArrayDeque Collection Iterable",
    "Stack",
    "Set HashSet LinkedHashSet",
    "Map HashMap LinkedHashMap Hashtable",
    "Reader Scanner BufferedReader InputStreamReader BufferedInputStream InputStream",
    "Writer PrintWriter BufferedWriter OutputStreamWriter BufferedOutputStream PrintStream "
    "OutputStream",
    "StringJoiner",
    "StringTokenizer",
    "StreamTokenizer",
    "Object ?",
});

std::string_view first_word(std::string_view words) { return words.substr(0, words.find(' ')); }

}  // namespace

Format Type::format() const {
  constexpr std::array formats = {Format::i8,  Format::i16, Format::u16,
                                  Format::i32, Format::i64, Format::real};
  return is_number() ? formats[static_cast<int>(is)] : Format::i32;
}

Value Type::zero() const {
  if (may_be_null()) return none_value;
  if (is == Is::real) return real_value(0);
  return is == Is::letter  ? letter_value(0)
         : is == Is::truth ? truth_value(false)
                           : number_value(0);
}

std::string Type::spelling() const {
  if (is_of("Array")) return element->spelling() + "[]";
  if (is > Is::nothing) return is == Is::null ? "null" : family;
  return std::string(
      first_word(boxed ? boxes[static_cast<int>(is)] : primitives[static_cast<int>(is)]));
}

const Type* Types::of(Type type) {
  const auto found = std::find(types_.begin(), types_.end(), type);
  return found != types_.end() ? &*found : &types_.emplace_back(std::move(type));
}

const Type* Types::named(std::string family, const Type* element, const Type* key) {
  return of({Type::Is::reference, std::move(family), element, key});
}

const Type* Types::boxed(const Type* type, bool is_boxed) {
  return type->is <= Type::Is::truth ? of({.is = type->is, .boxed = is_boxed}) : type;
}

const Type* Types::known(const std::string& name, std::vector<const Type*> arguments) {
  for (std::size_t k = 0; k < primitives.size(); ++k) {
    if (is_among(name, primitives[k])) return of(static_cast<Type::Is>(k));
    if (k < boxes.size() && is_among(name, boxes[k])) return boxed(of(static_cast<Type::Is>(k)));
  }
  for (const std::string_view names : families) {
    if (!is_among(name, names)) continue;
    const std::string family(first_word(names));
    arguments.resize(2, named("Object"));
    if (family == "Map") return named(family, arguments[1], arguments[0]);
    return named(family, is_among(family, "List Stack Set") ? arguments[0] : nullptr);
  }
  return nullptr;
}

const Type* Types::promoted(const Type& first, const Type& second) {
  return of(std::max({first.is, second.is, Type::Is::integer}));
}

int fit(const Type& from, const Type& to) {
  using Is = Type::Is;
  if (&from == &to || from.is == Is::broken || to.is == Is::broken) return 4;
  if (from.is == Is::nothing) return 0;
  if (from.is == Is::null) return to.may_be_null() ? 3 : 0;
  if (to.is_of("Object")) return from.may_be_null() ? 2 : 1;
  if (from.is <= Is::truth) {
    const bool widens = !to.boxed && to.is_number() && from.is < to.is && to.is != Is::letter;
    return from.is != to.is && !widens ? 0 : from.boxed != to.boxed ? 1 : 3;
  }
  const bool is_alike = (from.family == to.family && from.record == to.record) ||
                        (from.is_collection() && to.is_of("List"));
  // A diamond and a raw type leave the elements open.
  const auto agree = [](const Type* one, const Type* other) {
    return one == other || one->is_of("Object") || other->is_of("Object");
  };
  return is_alike && agree(from.element, to.element) && agree(from.key, to.key) ? 3 : 0;
}

Slot describe(std::string name, const Type& type) {
  using Is = Type::Is;
  Slot slot{.name = std::move(name), .format = type.format()};
  const auto is_number = [](const Type& each) { return each.is_whole() && each.is != Is::letter; };
  const bool has_elements = type.is_of("Array") || type.is_of("List");
  if (type.is == Is::nothing) {
    slot.holds = Holds::nothing;
  } else if (type.is == Is::truth || is_number(type)) {
    slot.holds = type.is == Is::truth ? Holds::truth : Holds::number;
  } else if (type.record >= 0) {
    slot = {.name = slot.name, .holds = Holds::record, .record = type.record, .sort = Sort::object};
  } else if (type.is_of("String") || type.is_of("StringBuilder")) {
    slot = {slot.name, Holds::letters, Keeping::sequence};
    slot.sort = type.is_of("String") ? Sort::string : Sort::builder;
  } else if (has_elements && type.element->is_whole()) {
    slot.holds = is_number(*type.element) ? Holds::numbers : Holds::letters;
    slot.keeping = Keeping::sequence;
    slot.format = type.element->format();
    slot.sort = type.is_of("Array") ? Sort::array : Sort::list;
  }
  return slot;
}

}  // namespace chuan::code::java
