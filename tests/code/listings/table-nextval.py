def get_nextval(t):
    nextval = [-1]
    k = -1
    while len(nextval) < len(t):
        j = len(nextval) - 1
        if k < 0 or t[j] == t[k]:
            k += 1
            nextval.append(k if t[j + 1] != t[k] else nextval[k])
        else:
            k = nextval[k]
    return nextval


for value in get_nextval(input()):
    print(f"{value:3d}", end="")
print()
