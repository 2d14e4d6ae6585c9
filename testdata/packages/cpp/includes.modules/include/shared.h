/* Haskell code, with a mistake that is reported here. */
#define TWICE(t) twice/**/t :: t -> [t]; \
                 twice/**/t x = [x, x]
included = not "text"
