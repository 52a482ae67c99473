void get_gs() {
  for (int j = 0; j < m; ++j) {
    int k = 0;
    while (k <= j && T[j - k] == T[m - 1 - k]) ++k;
    ss[j] = k;
    gs[j] = m;
  }
  for (int j = m - 2, k = 0; j >= 0; --j)
    if (ss[j] == j + 1)
      while (k < m - 1 - j) gs[k++] = m - 1 - j;
  for (int j = 0; j < m - 1; ++j)
    gs[m - 1 - ss[j]] = m - 1 - j;
}
