import type { Model, Sequelize } from 'sequelize';
import { attributesOf, type Column } from '../table.js';
import type { BoundModels, ModelClass } from './model-class.js';

/**
 * Sequelize ties a model class to one connection, and a process has several. So each connection gets a subclass
 * of its own, made on first use to keep the start of a command short.
 */
export function bindModels(sequelize: Sequelize): BoundModels {
  const bound = new Map<ModelClass, ModelClass>();
  const models: BoundModels = {
    get: <M extends Model>(model: ModelClass<M>) => (bound.get(model) ?? bind(model)) as ModelClass<M>,
  };

  function bind(model: ModelClass): ModelClass {
    const subclass = class extends model {} as ModelClass;
    bound.set(model, subclass);
    const attributes = attributesOf(model.columns);
    for (const [name, attribute] of Object.entries(attributes)) {
      if (attribute.codec === 'json') Object.assign(attribute, jsonAccessors(name));
    }
    subclass.init(attributes, {
      sequelize,
      modelName: model.name,
      tableName: model.tableName,
      timestamps: false,
    });
    subclass.associate?.(models);
    return subclass;
  }

  return models;
}

// JSON is stored as text, since MySQL's own JSON type reorders keys and MariaDB has none.
function jsonAccessors(name: string): Pick<Column, 'get' | 'set'> {
  return {
    get(this: Model): unknown {
      return JSON.parse((this.getDataValue(name) as string | null | undefined) ?? 'null');
    },
    set(this: Model, value: unknown): void {
      this.setDataValue(name, value === null ? null : JSON.stringify(value));
    },
  };
}
