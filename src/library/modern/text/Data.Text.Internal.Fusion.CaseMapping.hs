module Data.Text.Internal.Fusion.CaseMapping (
  foldMapping,
  lowerMapping,
  titleMapping,
  upperMapping,
  ) where
foldMapping :: forall s. Char -> s -> Data.Text.Internal.Fusion.Types.Step (Data.Text.Internal.Fusion.Types.CC s) Char
lowerMapping :: forall s. Char -> s -> Data.Text.Internal.Fusion.Types.Step (Data.Text.Internal.Fusion.Types.CC s) Char
titleMapping :: forall s. Char -> s -> Data.Text.Internal.Fusion.Types.Step (Data.Text.Internal.Fusion.Types.CC s) Char
upperMapping :: forall s. Char -> s -> Data.Text.Internal.Fusion.Types.Step (Data.Text.Internal.Fusion.Types.CC s) Char
