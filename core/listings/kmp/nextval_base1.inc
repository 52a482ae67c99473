void get_nextval() {
  int i = 1, j = 0; // @start
  nextval[1] = 0; // @start
  while (i < m) {
    if (j == 0 || T[i] == T[j]) { // @test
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
