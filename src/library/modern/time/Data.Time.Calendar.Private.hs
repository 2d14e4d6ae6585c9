module Data.Time.Calendar.Private (
  clip,
  clipValid,
  div100,
  mod100,
  quotBy,
  quotRemBy,
  remBy,
  show2,
  show2Fixed,
  show3,
  show4,
  showPadded,
  PadOption (NoPad, Pad),
  ShowPadded (showPaddedNum),
  ) where
data PadOption = Pad Int Char | NoPad	-- PadOption Pad NoPad
class (Num t, Ord t, Show t) => ShowPadded t where {showPaddedNum :: PadOption -> t -> String}	-- ShowPadded showPaddedNum
clip :: forall t. Ord t => t -> t -> t -> t
clipValid :: forall t. Ord t => t -> t -> t -> Maybe t
div100 :: forall i. Integral i => i -> i
mod100 :: forall i. Integral i => i -> i
quotBy :: forall a b. (Real a, Integral b) => a -> a -> b
quotRemBy :: forall a b. (Real a, Integral b) => a -> a -> (b, a)
remBy :: forall a. Real a => a -> a -> a
show2 :: forall t. ShowPadded t => t -> String
show2Fixed :: Data.Fixed.Pico -> String
show3 :: forall t. ShowPadded t => t -> String
show4 :: forall t. ShowPadded t => t -> String
showPadded :: PadOption -> String -> String
instance ShowPadded Int	--; ShowPadded Int
instance ShowPadded Integer	--; ShowPadded Integer
