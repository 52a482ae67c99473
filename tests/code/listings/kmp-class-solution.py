from typing import List


class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        def build(p: str) -> List[int]:
            lps = [0 for _ in range(len(p))]
            k = 0
            for q in range(1, len(p)):
                while k > 0 and p[q] != p[k]:
                    k = lps[k - 1]
                if p[q] == p[k]:
                    k += 1
                lps[q] = k
            return lps

        if not needle:
            return 0
        table = build(needle)
        i, j = 0, 0
        while i < len(haystack):
            if haystack[i] == needle[j]:
                i += 1
                j += 1
                if j == len(needle):
                    return i - j
            elif j > 0:
                j = table[j - 1]
            else:
                i += 1
        return -1


a = input().strip()
b = input().strip()
print(Solution().strStr(a, b))
