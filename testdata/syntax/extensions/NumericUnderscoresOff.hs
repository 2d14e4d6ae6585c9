-- args: --dialect haskell98
module NumericUnderscoresOff where

million = 1_000_000 + 0x_ff + 1_0.2_5e+1
