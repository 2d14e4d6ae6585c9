-- args: --dialect modern --max-depth 4
{-# LANGUAGE FlexibleContexts, UndecidableInstances #-}
-- What is known of `near` does not bring `far` within the limit on depth.
class Link a where link :: a -> ()
data T0 = T0; data T1 = T1; data T2 = T2; data T3 = T3; data T4 = T4; data T5 = T5; data T6 = T6; data T7 = T7; data T8 = T8
instance Link T0
instance Link T0 => Link T1
instance Link T1 => Link T2
instance Link T2 => Link T3
instance Link T3 => Link T4
instance Link T4 => Link T5
instance Link T5 => Link T6
instance Link T6 => Link T7
instance Link T7 => Link T8

near = link T4
far = link T8
