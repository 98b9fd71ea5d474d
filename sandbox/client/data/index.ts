import { DataField, DataModelValidationFailure } from "./field";
import { EmbeddedDataField } from "./model";
import * as nesting from "./nesting-fields";
import * as simple from "./simple-fields";

export const fields = { DataField, EmbeddedDataField, ...simple, ...nesting };
export const validation = { DataModelValidationFailure };
