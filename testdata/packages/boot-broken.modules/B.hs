module B where
import {-# SOURCE #-} A
