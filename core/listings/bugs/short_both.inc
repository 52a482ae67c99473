int Index() {
  int i = 1, j = 1;
  while (i < n && j < m) { // @fault
    if (S[i] == T[j]) {
      ++i; ++j;
    } else {
      i = i - j + 2; j = 1;
    }
  }
  return j >= m ? i - m : 0; // @fault
}
