#include <fivebyte.h>
#include <stdio.h>

int main(void) {
  const char listing[] = "10 PRINT 1/2-.5";
  fivebyte_context* context = fivebyte_new();
  const int failed = fivebyte_load(context, listing, sizeof listing - 1, NULL) || fivebyte_run(context, NULL);
  if (!failed) fputs(fivebyte_get(context, FIVEBYTE_OUTPUT, NULL), stdout);
  fivebyte_free(context);
  return failed;
}
