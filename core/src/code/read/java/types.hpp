// Java's types, as far as they are read. Each is made once, so a pointer tells them apart.
#pragma once

#include <cstdint>
#include <deque>
#include <string>

#include "../../run/program.hpp"

namespace chuan::code::java {

struct Type {
  /// The numbers are in the order in which they widen, but for `letter`.
  enum class Is : std::uint8_t {
    byte,
    little,
    letter,
    integer,
    wide,
    real,
    truth,
    nothing,
    null,
    reference,
    /// What stands in after a mistake.
    broken,
  };

  Is is = Is::broken;
  /// A reference's class. Classes of the library that behave alike share one, such as "List".
  std::string family = {};
  /// That of an array, a list or a set, or a map's value.
  const Type* element = nullptr;
  const Type* key = nullptr;
  /// `Integer`, and not `int`.
  bool boxed = false;
  /// Which of the program's classes it is, or -1.
  int record = -1;

  bool operator==(const Type&) const = default;
  [[nodiscard]] bool is_number() const { return is <= Is::real; }
  [[nodiscard]] bool is_whole() const { return is < Is::real; }
  [[nodiscard]] bool may_be_null() const { return boxed || is == Is::null || is == Is::reference; }
  [[nodiscard]] bool is_of(std::string_view name) const { return record < 0 && family == name; }
  [[nodiscard]] bool is_collection() const {
    return is_of("List") || is_of("Stack") || is_of("Set");
  }
  [[nodiscard]] Format format() const;
  /// What a field or an element starts as.
  [[nodiscard]] Value zero() const;
  [[nodiscard]] std::string spelling() const;
};

class Types {
 public:
  const Type* of(Type type);
  const Type* of(Type::Is is) { return of(Type{is}); }
  const Type* named(std::string family, const Type* element = nullptr, const Type* key = nullptr);
  const Type* array_of(const Type* element) { return named("Array", element); }
  const Type* boxed(const Type* type, bool is_boxed = true);
  /// A type of the language or its library, or null. `arguments` may be too few.
  const Type* known(const std::string& name, std::vector<const Type*> arguments = {});
  /// The type in which an operator works on two numbers.
  const Type* promoted(const Type& first, const Type& second);

 private:
  std::deque<Type> types_;
};

/// How well a value suits a variable with no cast: 0 is not at all, and 4 exactly.
int fit(const Type& from, const Type& to);

/// What a caller must know of it.
Slot describe(std::string name, const Type& type);

}  // namespace chuan::code::java
