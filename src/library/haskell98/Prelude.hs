-- The Prelude of the revised Haskell 98 Report.
module Prelude (module Prelude.Core) where

import Prelude.Core hiding (IsString(..), Ratio)
