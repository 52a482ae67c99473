void get_lps() {
  int len = 0;
  lps[1] = 0;
  for (int i = 2; i <= m; ++i) {
    while (len > 0 && T[i] != T[len + 1])
      len = len - 1; // @fault
    if (T[i] == T[len + 1]) ++len;
    lps[i] = len;
  }
}
