void get_nextval() {
  int i = 0, j = -1; // @start
  nextval[0] = -1; // @start
  while (i < m - 1) {
    if (j == -1 || T[i] == T[j]) { // @test
      ++i; ++j; // @write @inherit
      if (T[i] != T[j]) // @write @inherit
        nextval[i] = j; // @write
      else
        nextval[i] = nextval[j]; // @inherit
    } else {
      j = nextval[j]; // @unequal
    }
  }
}
