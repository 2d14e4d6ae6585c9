module GHC.Fingerprint.Type (
  Fingerprint (Fingerprint),
  ) where
data Fingerprint = Fingerprint !GHC.Word.Word64 !GHC.Word.Word64	-- Fingerprint Fingerprint
instance Eq Fingerprint	--; Eq Fingerprint
instance Ord Fingerprint	--; Ord Fingerprint
instance Show Fingerprint	--; Show Fingerprint
