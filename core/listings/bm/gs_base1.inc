void get_gs() {
  for (int j = 1; j <= m; ++j) {
    int k = 0;
    while (k < j && T[j - k] == T[m - k]) ++k;
    ss[j] = k;
    gs[j] = m;
  }
  for (int j = m - 1, k = 1; j >= 1; --j)
    if (ss[j] == j)
      while (k <= m - j) gs[k++] = m - j;
  for (int j = 1; j < m; ++j)
    gs[m - ss[j]] = m - j;
}
