int Index() {
  int i = 1, j = 1;
  while (i <= n && j <= m) { // @short-loop @short-both
    if (S[i] == T[j]) {
      ++i; ++j;
    } else {
      i = i - j + 2; j = 1;
    }
  }
  return j > m ? i - m : 0; // @early-success @short-both @reversed-success
}
