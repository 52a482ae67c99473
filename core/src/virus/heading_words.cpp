#include "heading_words.hpp"

#include <algorithm>
#include <string>

#include "reading.hpp"
#include "row.hpp"

namespace chuan::reading {
namespace {

constexpr std::size_t longest_heading = 200;

constexpr Bytes virus_words = "virus viruses viral phage pathogen pattern 病毒 噬菌体 病原体 模式";
constexpr Bytes dna_words = "dna sequence sequences seq genome gene 序列 基因组 基因";
constexpr Bytes person_words = "person people patient human host text 人 患者 主串";
constexpr Bytes sample_words = "sample 样本";
constexpr Bytes title_words = "data test input result report export exported title cases detection";
constexpr Bytes result_words =
    "result verdict infected expected answer output diagnosis 结果 感染 答案 输出 判断 诊断";
constexpr Bytes name_words = "name 名";
constexpr Bytes id_words = "id no number 号";
/// With one of these, a cell is about a sequence and does not hold one.
constexpr Bytes label_words =
    "id no number name length position result test detection screening "
    "号 名 长度 位置 结果 测试 检测 筛查";
/// The same, unless the heading has the word of a side too.
constexpr Bytes aside_words =
    "line note notes remark remarks comment comments rotation error verdict infected expected "
    "answer sex gender 备注 说明 出现 错误 感染 答案 性别";
constexpr Bytes filler_words = "s of the string 的 串";
/// After "DNA", these tell something of it.
constexpr Bytes property_words = "source type quality method 来源 类型 质量 方法";
constexpr Bytes text_words = "text 主串";

/// Lower case, with a space for anything in ASCII but a letter, between the words of "VirusName",
/// and at either end.
std::string spaced(Bytes text) {
  std::string words = " ";
  char last = ' ';
  for (const char byte : text.substr(0, longest_heading)) {
    if (is_upper(byte) && is_ascii_letter(last) && !is_upper(last)) words += ' ';
    const bool kept = (byte & 0x80) != 0 || is_ascii_letter(byte);
    words += kept ? static_cast<char>(to_lower(static_cast<std::uint8_t>(byte))) : ' ';
    last = byte;
  }
  return words + ' ';
}

/// Blanks out the list's words in a `spaced` text, and says whether there were any.
bool strike_out(std::string& words, Bytes list) {
  const auto letter_at = [&](std::size_t at) { return is_ascii_letter(words[at]); };
  bool found = false;
  while (!list.empty()) {
    const Bytes word = take_word(list);
    for (auto at = words.find(word); at != Bytes::npos; at = words.find(word, at + 1)) {
      // Chinese has no spaces between its words.
      if (letter_at(at) && (letter_at(at - 1) || letter_at(at + word.size()))) continue;
      std::fill_n(words.begin() + at, word.size(), ' ');
      found = true;
    }
  }
  return found;
}

bool has_word_of(Bytes text, Bytes list) {
  std::string words = spaced(text);
  return strike_out(words, list);
}

bool has_only_words_of(Bytes text, std::initializer_list<Bytes> lists) {
  std::string words = spaced(text);
  for (const Bytes list : lists) strike_out(words, list);
  return trimmed(words).empty();
}

/// The last word says what a column holds: "Control DNA" is DNA, and "DNA source" is not.
bool ends_in_sequence_word(Bytes heading) {
  const std::string whole = spaced(heading);
  std::string rest = whole;
  strike_out(rest, dna_words);
  return rest.find_last_not_of(' ') != whole.find_last_not_of(' ');
}

}  // namespace

Claims claims_of(Bytes heading) {
  if (heading.ends_with("[DNA]")) return {.dna = Claim::marked};
  if (heading.ends_with("[virus]") || heading.ends_with("[病毒]")) return {.virus = Claim::marked};
  if (has_word_of(heading, label_words)) return {};
  // As in "DNA (linear)".
  const Bytes unbracketed = heading.substr(0, std::min(heading.find('('), heading.find("（")));
  const bool is_whole = is_unqualified(heading) || ends_in_sequence_word(heading) ||
                        ends_in_sequence_word(unbracketed);
  const bool is_sequence = is_whole && has_sequence_word(heading);
  if (has_virus_word(heading)) {
    return {.virus = is_sequence ? Claim::full : is_whole ? Claim::plain : Claim::hinted};
  }
  const bool is_person = has_word_of(heading, person_words);
  if (is_sequence) return {.dna = is_person ? Claim::full : Claim::plain};
  if (has_sequence_word(heading) ? !has_word_of(heading, property_words)
                                 : has_only_words_of(heading, {text_words}) && is_person) {
    return {.dna = Claim::likely};
  }
  if (is_person || has_sequence_word(heading) || has_word_of(heading, sample_words)) {
    return {.dna = Claim::hinted};
  }
  return has_word_of(heading, aside_words) ? Claims{} : Claims{Claim::unknown, Claim::unknown};
}

int rank_as_name(Bytes heading) {
  int rank = 4;
  for (const Bytes list : {name_words, person_words, sample_words}) {
    if (has_word_of(heading, list))
      return list != name_words && has_sequence_word(heading) ? 0 : rank;
    --rank;
  }
  // The line in saved results is no one's id.
  return heading == "#" || (has_id_word(heading) && heading != "行号") ? 1 : 0;
}

bool has_virus_word(Bytes text) { return has_word_of(text, virus_words); }
bool has_sequence_word(Bytes text) { return has_word_of(text, dna_words); }
bool has_result_word(Bytes text) { return has_word_of(text, result_words); }
bool has_id_word(Bytes text) { return has_word_of(text, id_words); }
bool is_only_id(Bytes text) { return has_only_words_of(text, {id_words}); }

bool is_unqualified(Bytes heading) {
  return has_only_words_of(heading,
                           {virus_words, dna_words, person_words, sample_words, filler_words});
}

bool has_heading_word(Bytes text) {
  const auto lists = {virus_words, dna_words, person_words, sample_words, title_words};
  return std::any_of(lists.begin(), lists.end(),
                     [&](Bytes list) { return has_word_of(text, list); });
}

bool is_label(Bytes cell) { return is_sequence(cell) && has_word_of(cell, label_words); }

}  // namespace chuan::reading
