def index(main_str, sub_str):
    # Positions count from 1, and 0 means that there is none.
    for start in range(len(main_str) - len(sub_str) + 1):
        for offset in range(len(sub_str)):
            if main_str[start + offset] != sub_str[offset]:
                break
        else:
            return start + 1
    return 0


if __name__ == '__main__':
    first, second = input(), input()
    print('%d' % index(first, second))
