def get_next(t):
    nxt = [-1] * len(t)
    j, k = 0, -1
    while j < len(t) - 1:
        if k == -1 or t[j] == t[k]:
            j += 1
            k += 1
            nxt[j] = k
        else:
            k = nxt[k]
    return nxt


def kmp(s, t):
    nxt = get_next(t)
    i = j = 0
    while i < len(s) and j < len(t):
        if j == -1 or s[i] == t[j]:
            i, j = i + 1, j + 1
        else:
            j = nxt[j]
    return i - j if j == len(t) else -1


s = input()
t = input()
print(kmp(s, t))
