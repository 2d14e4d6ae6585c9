module Counts where
one = 1
half = 1 / 2
