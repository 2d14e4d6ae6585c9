module GHC.Fingerprint (
  fingerprint0,
  fingerprintData,
  fingerprintFingerprints,
  fingerprintString,
  getFileHash,
  GHC.Fingerprint.Type.Fingerprint (Fingerprint),
  ) where
data MD5Context	-- MD5Context
fingerprint0 :: GHC.Fingerprint.Type.Fingerprint
fingerprintData :: GHC.Ptr.Ptr GHC.Word.Word8 -> Int -> IO GHC.Fingerprint.Type.Fingerprint
fingerprintFingerprints :: [GHC.Fingerprint.Type.Fingerprint] -> GHC.Fingerprint.Type.Fingerprint
fingerprintString :: String -> GHC.Fingerprint.Type.Fingerprint
getFileHash :: FilePath -> IO GHC.Fingerprint.Type.Fingerprint
