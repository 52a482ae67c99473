void get_last() {
  for (int c = 0; c < ALPHABET; ++c)
    last[c] = 0;
  for (int j = 1; j <= m; ++j)
    last[T[j]] = j;
}
