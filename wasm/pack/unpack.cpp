// Undoes toolchain/pack.js. It runs once, at start-up, where script would spend longer warming up
// than this takes. api/unpack.ts gives it a memory and a stack, but no static data.
#include <algorithm>
#include <cstdint>

namespace {

using Byte = std::uint8_t;
using Word = std::uint32_t;

/// How likely a bit is to be 0, in 2048ths above a half. Fresh memory is thus a fresh model.
using Odds = std::int16_t;

class RangeDecoder {
 public:
  explicit RangeDecoder(const Byte* input) : input_(input) {
    for (int k = 0; k < 5; ++k) code_ = code_ << 8 | *input_++;
  }

  bool bit(Odds& odds) {
    const Word chance = 1024 + odds;
    const Word bound = (range_ >> 11) * chance;
    const bool one = code_ >= bound;
    // With no branch, which the processor would guess wrong half the time.
    const Word mask = -static_cast<Word>(one);
    code_ -= bound & mask;
    range_ = bound + ((range_ - 2 * bound) & mask);
    // A 32nd of the way to certainty, rounded towards no change.
    const Word aim = 2048 - ((2048 - 31) & mask);
    odds += static_cast<int>(aim - chance) >> 5;
    refill();
    return one;
  }

  /// Bits that are as likely to be 0 as 1.
  Word plain_bits(Word count) {
    Word value = 0;
    for (; count > 0; --count) {
      range_ >>= 1;
      const bool one = code_ >= range_;
      code_ -= one ? range_ : 0;
      value = value << 1 | static_cast<Word>(one);
      refill();
    }
    return value;
  }

  /// Highest bit first, each with the odds that those before it select.
  Word number(Odds* tree, Word count) {
    Word node = 1;
    while (node >> count == 0) node = node << 1 | static_cast<Word>(bit(tree[node]));
    return node - (1 << count);
  }

  /// The same, lowest bit first.
  Word reversed_number(Odds* tree, Word count) {
    Word value = 0;
    for (Word node = 1, k = 0; k < count; ++k) {
      node = node << 1 | static_cast<Word>(bit(tree[node]));
      value |= (node & 1) << k;
    }
    return value;
  }

 private:
  void refill() {
    if (range_ >= 1 << 24) return;
    range_ <<= 8;
    code_ = code_ << 8 | *input_++;
  }

  const Byte* input_;
  Word range_ = ~Word{0};
  Word code_ = 0;
};

struct LengthModel {
  Odds is_over_9, is_over_17;
  Odds up_to_9[8], up_to_17[8], longer[256];
};

/// LZMA's state says what the last few items were. From 7 on, the last was a copy.
constexpr Word states = 12;
constexpr Word first_after_copy = 7;

/// For lc = 1, lp = 0 and pb = 0.
struct Model {
  Odds is_copy[states], is_recent[states], is_older[states], is_long[states];
  Odds is_older_than_second[states], is_fourth[states];
  LengthModel new_length, recent_length;
  Odds slot[4][64], near_distance[128], far_distance[16];
  Odds literal[2][0x300];
};

Word read_length(RangeDecoder& in, LengthModel& model) {
  if (!in.bit(model.is_over_9)) return 2 + in.number(model.up_to_9, 3);
  if (!in.bit(model.is_over_17)) return 10 + in.number(model.up_to_17, 3);
  return 18 + in.number(model.longer, 8);
}

Word read_distance(RangeDecoder& in, Model& model, Word length) {
  // NOLINTNEXTLINE(clang-analyzer-security.ArrayBound): the index is at most 3
  const Word slot = in.number(model.slot[std::min<Word>(length - 2, 3)], 6);
  if (slot < 4) return 1 + slot;
  const Word bits = slot / 2 - 1;
  const Word base = (2 + slot % 2) << bits;
  if (slot < 14) return 1 + base + in.reversed_number(model.near_distance + base - slot, bits);
  const Word middle = in.plain_bits(bits - 4) << 4;
  return 1 + base + middle + in.reversed_number(model.far_distance, 4);
}

/// After a copy, the byte that would have continued it selects the odds, for as long as they agree.
Byte read_literal(RangeDecoder& in, Odds* tree, bool after_copy, Byte continuation) {
  Word node = 1;
  for (int place = 7; after_copy && place >= 0; --place) {
    const Word expected = continuation >> place & 1;
    node = node << 1 | static_cast<Word>(in.bit(tree[0x100 * (1 + expected) + node]));
    after_copy = (node & 1) == expected;
  }
  while (node < 0x100) node = node << 1 | static_cast<Word>(in.bit(tree[node]));
  return node;
}

/// Requires a 0 before `out`.
void decode_lzma(const Byte* input, Model& model, Byte* out, const Byte* end) {
  RangeDecoder in(input);
  Word state = 0;
  // The four distances that were used last.
  Word first = 1, second = 1, third = 1, fourth = 1;
  while (out < end) {
    const bool after_copy = state >= first_after_copy;
    if (!in.bit(model.is_copy[state])) {
      *out = read_literal(in, model.literal[out[-1] >> 7], after_copy, *(out - first));
      ++out;
      state -= state < 10 ? std::min<Word>(state, 3) : 6;
      continue;
    }
    const bool is_recent = in.bit(model.is_recent[state]);
    bool is_long = true;
    if (!is_recent) {
      fourth = third;
      third = second;
      second = first;
    } else if (in.bit(model.is_older[state])) {
      std::swap(first, second);
      if (in.bit(model.is_older_than_second[state])) {
        std::swap(first, third);
        if (in.bit(model.is_fourth[state])) std::swap(first, fourth);
      }
    } else {
      is_long = in.bit(model.is_long[state]);
    }
    Word length = is_long ? read_length(in, is_recent ? model.recent_length : model.new_length) : 1;
    if (is_recent) {
      state = after_copy ? 11 : (is_long ? 8 : 9);
    } else {
      first = read_distance(in, model, length);
      state = after_copy ? 10 : 7;
    }
    for (; length > 0; --length, ++out) *out = *(out - first);
  }
}

/// What pack.js puts before the streams.
struct Header {
  /// For each opcode, the streams of its operands, four bits each and the first lowest.
  Byte operands[256];
  /// Where each stream goes on, from the start of this header. Opcodes are in stream 1.
  Word next[8];
};

void join_streams(Byte* split, Byte* out, const Byte* end) {
  Header& header = *reinterpret_cast<Header*>(split);
  for (Word waiting = 0; out < end; ++out) {
    *out = split[header.next[waiting == 0 ? 1 : waiting % 16]++];
    if (waiting == 0) {
      waiting = header.operands[*out];
    } else if (*out < 0x80) {
      waiting /= 16;
    }
  }
}

/// The room holds the model, some zeros, and from here the header and the streams.
constexpr Word header_at = 8192 - sizeof(Header);
static_assert(sizeof(Model) < header_at);

}  // namespace

/// Writes the module's `size` bytes to `out`. `room` must be zeroed, and 8 KB larger than that.
extern "C" [[gnu::flatten]] void unpack(const Byte* packed, Byte* room, Byte* out, Word size) {
  Byte* split = room + header_at;
  decode_lzma(packed, *reinterpret_cast<Model*>(room), split, split + sizeof(Header) + size);
  join_streams(split, out, out + size);
}
