#include "chuan/match/problem.hpp"

#include <utility>

namespace chuan {

Problem::Problem(std::shared_ptr<const Strings> strings, const Options& options, Index start)
    : strings_(std::move(strings)), text_(strings_->text), options_(options), start_(start) {}

Result<Problem> Problem::create(Text text, Text pattern, const Options& options) {
  if (text.size() > max_text_length) return Error{"text-too-long", 0, max_text_length};
  auto prepared = prepare_pattern(std::move(pattern));
  if (!prepared) return prepared.error();

  const Index first = first_position(options.base);
  const Index past_end = first + length(text);
  const std::int64_t pos = options.pos.value_or(first);
  if (pos < first || pos > past_end) return Error{"pos-out-of-range", first, past_end};

  auto strings = std::make_shared<const Strings>(Strings{std::move(text), *std::move(prepared)});
  return Problem(std::move(strings), options, static_cast<Index>(pos) - first);
}

Problem Problem::prefix(Index n) const {
  Problem shorter = *this;
  shorter.text_ = text_.substr(0, n);
  return shorter;
}

Problem Problem::over(TextView text, const Options& options) const {
  Problem other(strings_, options, 0);
  other.text_ = text;
  return other;
}

}  // namespace chuan
