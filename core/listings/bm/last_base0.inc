void get_last() {
  for (int c = 0; c < ALPHABET; ++c)
    last[c] = -1;
  for (int j = 0; j < m; ++j)
    last[T[j]] = j;
}
