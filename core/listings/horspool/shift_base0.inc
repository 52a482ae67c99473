void get_shift() {
  for (int c = 0; c < ALPHABET; ++c)
    shift[c] = m;
  for (int j = 0; j < m - 1; ++j)
    shift[T[j]] = m - 1 - j;
}
