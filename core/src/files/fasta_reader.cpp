#include "fasta_reader.hpp"

#include <bit>
#include <utility>

#include "../lines.hpp"
#include "chuan/characters.hpp"
#include "chuan/words.hpp"

namespace chuan {
namespace {

bool is_inner_blank(char32_t c) { return is_blank(c) && !is_line_end(c); }

/// Every letter has this bit. No ASCII blank, digit, gap or `>` has.
constexpr char letter_bit = 0x40;

std::size_t solid_size(Bytes bytes) {
  std::size_t size = 0;
  for (; size + words::width <= bytes.size(); size += words::width) {
    const words::Word others = ~words::load(bytes.data() + size) & words::splat(letter_bit);
    if (others != 0) return size + std::countr_zero(others) / 8;
  }
  while (size < bytes.size() && (bytes[size] & letter_bit) != 0) ++size;
  return size;
}

}  // namespace

void FastaReader::push(Bytes bytes, FastaObserver& observer) {
  while (!bytes.empty()) {
    const char byte = bytes.front();
    const bool after_cr = std::exchange(after_cr_, byte == '\r');
    if (is_line_end(byte)) {
      next_ = {.bytes = {}, .line = next_.line + (byte == '\n' && after_cr ? 0 : 1)};
      part_ = Part::margin;
      bytes.remove_prefix(1);
    } else if (part_ == Part::text || (part_ == Part::margin && is_ascii_letter(byte))) {
      read_text(bytes, observer);
    } else if (part_ == Part::margin) {
      read_margin(bytes, observer);
    } else if (part_ == Part::skipped) {
      bytes.remove_prefix(1);
    } else {
      read_name(bytes, observer);
    }
  }
}

void FastaReader::read_margin(Bytes& bytes, FastaObserver& observer) {
  Bytes rest = bytes;
  const char32_t mark = to_narrow(take_character(rest));
  if (is_blank(mark)) {
    ++next_.column;
    bytes = rest;
  } else if (mark == U'>') {
    begin_record(observer);
  } else {
    part_ = mark == U';' || mark == U'#' ? Part::skipped : Part::text;
  }
}

void FastaReader::read_name(Bytes& bytes, FastaObserver& observer) {
  if (part_ == Part::before_name) {
    take_while(bytes, [](char32_t c) { return c == U'>' || is_inner_blank(c); });
    if (bytes.empty()) return;
    part_ = Part::name;
  }
  const Bytes part =
      take_while(bytes, [&](char32_t c) { return !is_blank(c) && name_length_++ < longest_name; });
  if (!part.empty()) observer.on_name(part);
  if (!bytes.empty()) part_ = Part::skipped;
}

void FastaReader::read_text(Bytes& bytes, FastaObserver& observer) {
  const auto begins_header = [&](char byte) { return byte == '>' && records_ > 0; };
  const std::size_t solid = solid_size(bytes);
  std::size_t size = solid;
  while (size < bytes.size() && !is_line_end(bytes[size]) && !begins_header(bytes[size])) ++size;
  FastaText text = next_;
  text.bytes = bytes.substr(0, size);
  text.is_solid = size == solid;
  bytes.remove_prefix(size);
  part_ = Part::text;
  next_.begins_line = false;
  if (bytes.empty()) next_.column += count_characters(text.bytes);
  if (size > 0) observer.on_text(text);
  if (!bytes.empty() && begins_header(bytes.front())) begin_record(observer);
}

void FastaReader::begin_record(FastaObserver& observer) {
  ++records_;
  part_ = Part::before_name;
  name_length_ = 0;
  observer.on_record(next_.line, next_.begins_line);
}

}  // namespace chuan
