//! Z3 as a shared library.

use super::{Solver, SolverError};
use std::{
    cell::Cell,
    ffi::{CStr, CString},
};
use z3_sys::Z3_context;

const MAX_MEGABYTES: &CStr = c"1024";

thread_local!(static IS_AT_WORK: Cell<bool> = const { Cell::new(false) });

/// Starts Z3 on first use.
#[derive(Default)]
pub struct NativeZ3 {
    context: Option<Z3_context>,
}

impl NativeZ3 {
    /// Whether this thread is inside Z3.
    pub fn is_at_work() -> bool {
        IS_AT_WORK.get()
    }

    pub fn memory_message() -> String {
        let limit = MAX_MEGABYTES.to_string_lossy();
        format!("it reached its memory limit of {limit} MB, or this machine's. Try a smaller program.")
    }

    fn close(&mut self) {
        if let Some(context) = self.context.take() {
            // SAFETY: the context is live, and `take` makes this its last use.
            unsafe { z3_sys::Z3_del_context(context) };
        }
    }

    fn open() -> Option<Z3_context> {
        // SAFETY: each handle is checked for null, and the configuration is not used after it is deleted.
        unsafe {
            z3_sys::Z3_global_param_set(c"memory_max_size".as_ptr(), MAX_MEGABYTES.as_ptr());
            let configuration = z3_sys::Z3_mk_config()?;
            let context = z3_sys::Z3_mk_context(configuration);
            z3_sys::Z3_del_config(configuration);
            // The default handler ends the process. Errors also appear in the reply.
            z3_sys::Z3_set_error_handler(context?, None);
            context
        }
    }
}

impl Solver for NativeZ3 {
    fn restart(&mut self) -> Result<(), SolverError> {
        self.close();
        Ok(())
    }

    fn evaluate(&mut self, script: &str) -> Result<String, SolverError> {
        self.context = self.context.or_else(Self::open);
        let context = self.context.ok_or_else(|| SolverError::Failed("Z3 did not start".into()))?;
        let script = CString::new(script).map_err(|error| SolverError::Failed(error.to_string()))?;
        IS_AT_WORK.set(true);
        // SAFETY: the context is live, and the reply is copied before the next call can invalidate it.
        let (reply, error) = unsafe {
            let text = z3_sys::Z3_eval_smtlib2_string(context, script.as_ptr());
            let reply = text.as_ref().map(|text| CStr::from_ptr(text).to_string_lossy().into_owned());
            (reply.unwrap_or_default(), z3_sys::Z3_get_error_code(context))
        };
        IS_AT_WORK.set(false);
        if error == z3_sys::ErrorCode::MemoutFail || reply.contains("out of memory") {
            self.close();
            return Err(SolverError::Failed(Self::memory_message()));
        }
        Ok(reply)
    }
}

impl Drop for NativeZ3 {
    fn drop(&mut self) {
        self.close();
    }
}
