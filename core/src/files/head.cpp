#include "head.hpp"

namespace chuan {
namespace {

/// UTF-16 has up to two in a row, and UTF-32 three. Pairs are dropped, to keep UTF-16 in step.
std::size_t kept_of(std::size_t nuls) { return nuls < 4 ? nuls : nuls % 2; }

}  // namespace

bool Head::push(Bytes bytes) {
  for (const char byte : bytes) {
    if (bytes_.size() >= head_size) return false;
    if (byte == 0) {
      ++nuls_;
    } else {
      bytes_.append(kept_of(nuls_), '\0').push_back(byte);
      nuls_ = 0;
    }
  }
  return true;
}

Format Head::format() const {
  if (bytes_.empty() && nuls_ > 0) return Format::binary;
  return sniff(bytes_ + std::string(kept_of(nuls_), '\0'));
}

bool Head::is_marked() const {
  return format() == Format::utf8 || bytes_.starts_with("\xff\xfe") ||
         bytes_.starts_with("\xfe\xff");
}

}  // namespace chuan
