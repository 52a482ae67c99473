#if ALL
void Index_RK(int pos) {
#else
int Index_RK(int pos) {
#endif
  long long p = 0, h = 1, t = 0; // @start
  for (int j = 0; j < m; ++j) { // @start
    p = (d * p + value(T[j])) % q; // @start
    if (j > 0) h = h * d % q; // @start
  }
  for (int s = pos; s <= n - m; ++s) {
    if (s == pos) {
      for (int i = s; i < s + m; ++i) // @first
        t = (d * t + value(S[i])) % q; // @first
    } else {
      t += q - value(S[s - 1]) * h % q; // @roll
      t = (d * t + value(S[s + m - 1])) % q; // @roll
    }
    if (t != p) continue; // @first @roll
    int j = 0, i = s;
    while (j < m && S[i] == T[j]) { // @test
      ++i; ++j; // @equal
    }
#if ALL
#if NO_OVERLAP
    if (j == m) { // @found
      report(s); // @found
      pos = s + m; t = 0; // @found
      s = pos - 1; // @found
    }
#else
    if (j == m) report(s); // @found
#endif
#else
    if (j == m) return s; // @found
#endif
  }
#if !ALL
  return -1; // @return
#endif
}
