import { DataField, DataModelValidationFailure } from "./field";
import * as nesting from "./nesting-fields";
import * as simple from "./simple-fields";

export const fields = { DataField, ...simple, ...nesting };
export const validation = { DataModelValidationFailure };
