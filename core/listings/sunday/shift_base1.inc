void get_shift() {
  for (int c = 0; c < ALPHABET; ++c)
    shift[c] = m + 1;
  for (int j = 1; j <= m; ++j)
    shift[T[j]] = m + 1 - j;
}
