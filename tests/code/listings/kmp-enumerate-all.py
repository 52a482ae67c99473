import sys


def prefix_function(pattern):
    """The longest proper border of each prefix."""
    pi = [0]
    for ch in pattern[1:]:
        k = pi[-1]
        while k and pattern[k] != ch:
            k = pi[k - 1]
        pi.append(k + (pattern[k] == ch))
    return pi


def find_all(text, pattern):
    pi = prefix_function(pattern)
    found = []
    k = 0
    for i, ch in enumerate(text):
        while k > 0 and pattern[k] != ch:
            k = pi[k - 1]
        if pattern[k] == ch:
            k += 1
        if k == len(pattern):
            found.append(i - k + 1)
            k = pi[-1]
    return found


def main():
    text, pattern = sys.stdin.read().split()
    print(" ".join(map(str, find_all(text, pattern))))


if __name__ == "__main__":
    main()
