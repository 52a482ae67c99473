// The exceptions of Java and Python.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "../machine.hpp"

namespace chuan::code::objects {

/// What a handler for `name` takes: it and those below it. Empty means all.
std::vector<std::string> exceptions_under(const std::string& name);

/// Whether a class is an exception, by its name.
bool is_exception(std::string_view name);

/// Whether it is an exception's object.
bool is_thrown(NativeCall& call, Value value);
Value message_of(NativeCall& call, Value exception);

/// Makes an object from a name and a message.
void make_exception(NativeCall& call);
/// Gives that of the exception which a handler has just taken.
void caught_exception(NativeCall& call);
void throw_exception(NativeCall& call);
void exception_message(NativeCall& call);

}  // namespace chuan::code::objects
