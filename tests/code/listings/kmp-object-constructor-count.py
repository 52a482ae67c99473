import sys

class Finder:
    def __init__(self, word):
        self.word = word
        self.border = [0] * (len(word) + 1)
        for i in range(1, len(word)):
            self.border[i + 1] = self.advance(self.border[i], word[i])

    def advance(self, state, c):
        while state > 0 and self.word[state] != c:
            state = self.border[state]
        return state + 1 if self.word[state] == c else 0

    def count_in(self, line):
        state = total = 0
        for c in line:
            state = self.advance(state, c)
            if state == len(self.word):
                total += 1
                state = self.border[-1]  # matches may overlap
        return total

line = sys.stdin.readline().rstrip()
finder = Finder(sys.stdin.readline().rstrip())
print(f"{finder.count_in(line)}")
