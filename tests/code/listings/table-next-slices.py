def next_by_definition(t):
    result = [0]
    for j in range(1, len(t)):
        head = t[:j]
        lengths = [k for k in range(1, j) if head[:k] == head[-k:]]
        result.append(max(lengths, default=0) + 1)
    return result


print(*next_by_definition(input()))
