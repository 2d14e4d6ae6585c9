module Foreign.C.Error (
  e2BIG,
  eACCES,
  eADDRINUSE,
  eADDRNOTAVAIL,
  eADV,
  eAFNOSUPPORT,
  eAGAIN,
  eALREADY,
  eBADF,
  eBADMSG,
  eBADRPC,
  eBUSY,
  eCHILD,
  eCOMM,
  eCONNABORTED,
  eCONNREFUSED,
  eCONNRESET,
  eDEADLK,
  eDESTADDRREQ,
  eDIRTY,
  eDOM,
  eDQUOT,
  eEXIST,
  eFAULT,
  eFBIG,
  eFTYPE,
  eHOSTDOWN,
  eHOSTUNREACH,
  eIDRM,
  eILSEQ,
  eINPROGRESS,
  eINTR,
  eINVAL,
  eIO,
  eISCONN,
  eISDIR,
  eLOOP,
  eMFILE,
  eMLINK,
  eMSGSIZE,
  eMULTIHOP,
  eNAMETOOLONG,
  eNETDOWN,
  eNETRESET,
  eNETUNREACH,
  eNFILE,
  eNOBUFS,
  eNODATA,
  eNODEV,
  eNOENT,
  eNOEXEC,
  eNOLCK,
  eNOLINK,
  eNOMEM,
  eNOMSG,
  eNONET,
  eNOPROTOOPT,
  eNOSPC,
  eNOSR,
  eNOSTR,
  eNOSYS,
  eNOTBLK,
  eNOTCONN,
  eNOTDIR,
  eNOTEMPTY,
  eNOTSOCK,
  eNOTSUP,
  eNOTTY,
  eNXIO,
  eOK,
  eOPNOTSUPP,
  ePERM,
  ePFNOSUPPORT,
  ePIPE,
  ePROCLIM,
  ePROCUNAVAIL,
  ePROGMISMATCH,
  ePROGUNAVAIL,
  ePROTO,
  ePROTONOSUPPORT,
  ePROTOTYPE,
  eRANGE,
  eREMCHG,
  eREMOTE,
  eROFS,
  eRPCMISMATCH,
  eRREMOTE,
  eSHUTDOWN,
  eSOCKTNOSUPPORT,
  eSPIPE,
  eSRCH,
  eSRMNT,
  eSTALE,
  eTIME,
  eTIMEDOUT,
  eTOOMANYREFS,
  eTXTBSY,
  eUSERS,
  eWOULDBLOCK,
  eXDEV,
  errnoToIOError,
  getErrno,
  isValidErrno,
  resetErrno,
  throwErrno,
  throwErrnoIf,
  throwErrnoIfMinus1,
  throwErrnoIfMinus1Retry,
  throwErrnoIfMinus1RetryMayBlock,
  throwErrnoIfMinus1RetryMayBlock_,
  throwErrnoIfMinus1Retry_,
  throwErrnoIfMinus1_,
  throwErrnoIfNull,
  throwErrnoIfNullRetry,
  throwErrnoIfNullRetryMayBlock,
  throwErrnoIfRetry,
  throwErrnoIfRetryMayBlock,
  throwErrnoIfRetryMayBlock_,
  throwErrnoIfRetry_,
  throwErrnoIf_,
  throwErrnoPath,
  throwErrnoPathIf,
  throwErrnoPathIfMinus1,
  throwErrnoPathIfMinus1_,
  throwErrnoPathIfNull,
  throwErrnoPathIf_,
  Errno (Errno),
  ) where
newtype Errno = Errno Foreign.C.Types.CInt	-- Errno Errno
e2BIG :: Errno
eACCES :: Errno
eADDRINUSE :: Errno
eADDRNOTAVAIL :: Errno
eADV :: Errno
eAFNOSUPPORT :: Errno
eAGAIN :: Errno
eALREADY :: Errno
eBADF :: Errno
eBADMSG :: Errno
eBADRPC :: Errno
eBUSY :: Errno
eCHILD :: Errno
eCOMM :: Errno
eCONNABORTED :: Errno
eCONNREFUSED :: Errno
eCONNRESET :: Errno
eDEADLK :: Errno
eDESTADDRREQ :: Errno
eDIRTY :: Errno
eDOM :: Errno
eDQUOT :: Errno
eEXIST :: Errno
eFAULT :: Errno
eFBIG :: Errno
eFTYPE :: Errno
eHOSTDOWN :: Errno
eHOSTUNREACH :: Errno
eIDRM :: Errno
eILSEQ :: Errno
eINPROGRESS :: Errno
eINTR :: Errno
eINVAL :: Errno
eIO :: Errno
eISCONN :: Errno
eISDIR :: Errno
eLOOP :: Errno
eMFILE :: Errno
eMLINK :: Errno
eMSGSIZE :: Errno
eMULTIHOP :: Errno
eNAMETOOLONG :: Errno
eNETDOWN :: Errno
eNETRESET :: Errno
eNETUNREACH :: Errno
eNFILE :: Errno
eNOBUFS :: Errno
eNODATA :: Errno
eNODEV :: Errno
eNOENT :: Errno
eNOEXEC :: Errno
eNOLCK :: Errno
eNOLINK :: Errno
eNOMEM :: Errno
eNOMSG :: Errno
eNONET :: Errno
eNOPROTOOPT :: Errno
eNOSPC :: Errno
eNOSR :: Errno
eNOSTR :: Errno
eNOSYS :: Errno
eNOTBLK :: Errno
eNOTCONN :: Errno
eNOTDIR :: Errno
eNOTEMPTY :: Errno
eNOTSOCK :: Errno
eNOTSUP :: Errno
eNOTTY :: Errno
eNXIO :: Errno
eOK :: Errno
eOPNOTSUPP :: Errno
ePERM :: Errno
ePFNOSUPPORT :: Errno
ePIPE :: Errno
ePROCLIM :: Errno
ePROCUNAVAIL :: Errno
ePROGMISMATCH :: Errno
ePROGUNAVAIL :: Errno
ePROTO :: Errno
ePROTONOSUPPORT :: Errno
ePROTOTYPE :: Errno
eRANGE :: Errno
eREMCHG :: Errno
eREMOTE :: Errno
eROFS :: Errno
eRPCMISMATCH :: Errno
eRREMOTE :: Errno
eSHUTDOWN :: Errno
eSOCKTNOSUPPORT :: Errno
eSPIPE :: Errno
eSRCH :: Errno
eSRMNT :: Errno
eSTALE :: Errno
eTIME :: Errno
eTIMEDOUT :: Errno
eTOOMANYREFS :: Errno
eTXTBSY :: Errno
eUSERS :: Errno
eWOULDBLOCK :: Errno
eXDEV :: Errno
errnoToIOError :: String -> Errno -> Maybe GHC.IO.Handle.Types.Handle -> Maybe String -> IOError
getErrno :: IO Errno
isValidErrno :: Errno -> Bool
resetErrno :: IO ()
throwErrno :: forall a. String -> IO a
throwErrnoIf :: forall a. (a -> Bool) -> String -> IO a -> IO a
throwErrnoIfMinus1 :: forall a. (Eq a, Num a) => String -> IO a -> IO a
throwErrnoIfMinus1Retry :: forall a. (Eq a, Num a) => String -> IO a -> IO a
throwErrnoIfMinus1RetryMayBlock :: forall a b. (Eq a, Num a) => String -> IO a -> IO b -> IO a
throwErrnoIfMinus1RetryMayBlock_ :: forall a b. (Eq a, Num a) => String -> IO a -> IO b -> IO ()
throwErrnoIfMinus1Retry_ :: forall a. (Eq a, Num a) => String -> IO a -> IO ()
throwErrnoIfMinus1_ :: forall a. (Eq a, Num a) => String -> IO a -> IO ()
throwErrnoIfNull :: forall a. String -> IO (GHC.Ptr.Ptr a) -> IO (GHC.Ptr.Ptr a)
throwErrnoIfNullRetry :: forall a. String -> IO (GHC.Ptr.Ptr a) -> IO (GHC.Ptr.Ptr a)
throwErrnoIfNullRetryMayBlock :: forall a b. String -> IO (GHC.Ptr.Ptr a) -> IO b -> IO (GHC.Ptr.Ptr a)
throwErrnoIfRetry :: forall a. (a -> Bool) -> String -> IO a -> IO a
throwErrnoIfRetryMayBlock :: forall a b. (a -> Bool) -> String -> IO a -> IO b -> IO a
throwErrnoIfRetryMayBlock_ :: forall a b. (a -> Bool) -> String -> IO a -> IO b -> IO ()
throwErrnoIfRetry_ :: forall a. (a -> Bool) -> String -> IO a -> IO ()
throwErrnoIf_ :: forall a. (a -> Bool) -> String -> IO a -> IO ()
throwErrnoPath :: forall a. String -> FilePath -> IO a
throwErrnoPathIf :: forall a. (a -> Bool) -> String -> FilePath -> IO a -> IO a
throwErrnoPathIfMinus1 :: forall a. (Eq a, Num a) => String -> FilePath -> IO a -> IO a
throwErrnoPathIfMinus1_ :: forall a. (Eq a, Num a) => String -> FilePath -> IO a -> IO ()
throwErrnoPathIfNull :: forall a. String -> FilePath -> IO (GHC.Ptr.Ptr a) -> IO (GHC.Ptr.Ptr a)
throwErrnoPathIf_ :: forall a. (a -> Bool) -> String -> FilePath -> IO a -> IO ()
instance Eq Errno	--; Eq Errno
