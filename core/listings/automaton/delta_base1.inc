void get_delta() {
  for (int q = 0; q <= m; ++q) {
    for (int c = 0; c < ALPHABET; ++c)
      delta[q][c] = q == 0 ? 0 : delta[lps[q]][c];
    if (q < m) delta[q][T[q + 1]] = q + 1;
  }
}
