-- args: --dialect modern
module ConflictOfUnmentionedNames (module Data.Set, module Data.List) where

import Data.List
import Data.Set
